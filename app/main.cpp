#include "app/cli/program.h"

int main(int argc, char** argv) {
    return launchscope::cli::runProgram({argv, argv + argc});
}
