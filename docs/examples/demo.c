// Visual Studio's C, unchanged.
#include <locale.h>
#include <stdio.h>
#include <string.h>

void main() {
    char name[16];
    strcpy_s(name, sizeof name, "WebAssembly");
    printf_s("Hello, %s! %I64d\n", name, 1i64 << 40);
    setlocale(LC_ALL, "German_Germany.UTF8");
    wprintf(L"%s: %.2f\n", L"Größe", 1234.5);
}
