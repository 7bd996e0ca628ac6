// Asks libbraiding (Debian's libbraiding-dev), which the tests use as a judge and the benchmarks as a rival.
//
//   libbraiding MILLISECONDS < questions
//
// A question is a line: "form", "type" or "conjugate", the strings, and words that each end in 0.
// An answer is a line: the seconds taken, then lists that each end in ";". It is empty if time ran out.

#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <iostream>
#include <list>
#include <sstream>
#include <string>

using Word = std::list<int>;

namespace Braiding {
std::list<Word> LeftNormalForm(int n, Word word);
std::list<Word> ConjugatingBraid(int n, Word word, Word other);
int thurstontype(int n, Word word);
}  // namespace Braiding

static void answer(const std::string &line) {
    std::istringstream in(line);
    std::string question;
    int n = 0;
    Word words[2];
    in >> question >> n;
    for (Word &word : words)
        for (int g; in >> g && g != 0;) word.push_back(g);
    std::cout.setstate(std::ios::failbit);  // it prints remarks of its own
    const auto start = std::chrono::steady_clock::now();
    const std::list<Word> lists = question == "form"   ? Braiding::LeftNormalForm(n, words[0])
                                  : question == "type" ? std::list<Word>{{Braiding::thurstontype(n, words[0])}}
                                                       : Braiding::ConjugatingBraid(n, words[0], words[1]);
    std::cout.clear();
    const itimerval never = {};
    setitimer(ITIMER_VIRTUAL, &never, nullptr);
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << ';';
    for (const Word &list : lists) {
        for (int g : list) std::cout << ' ' << g;
        std::cout << ';';
    }
    std::cout.flush();
}

int main(int argc, char **argv) {
    const long limit = argc > 1 ? std::stol(argv[1]) : 1000;
    for (std::string line; std::getline(std::cin, line); std::cout << std::endl) {
        if (fork() == 0) {
            const itimerval timer = {{0, 0}, {limit / 1000, limit % 1000 * 1000}};
            setitimer(ITIMER_VIRTUAL, &timer, nullptr);
            answer(line);
            _exit(0);
        }
        wait(nullptr);
    }
}
