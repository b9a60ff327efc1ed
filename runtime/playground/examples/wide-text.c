/* UTF-16 in and out, the Windows way. An input method works too. */
#include <fcntl.h>
#include <io.h>
#include <locale.h>
#include <stdio.h>
#include <wchar.h>

int wmain(void)
{
    wchar_t line[80];

    setlocale(LC_ALL, "");
    _setmode(_fileno(stdin), _O_U16TEXT);
    _setmode(_fileno(stdout), _O_U16TEXT);

    wprintf(L"%s · %s · %s\n", L"Γειά σου", L"Привет", L"你好");
    wprintf(L"Type in any script: ");
    if (!fgetws(line, 80, stdin))
        return 1;

    line[wcscspn(line, L"\n")] = L'\0';
    for (wchar_t *unit = line; *unit; unit++)
        wprintf(L"U+%04X ", *unit);
    _wcsupr_s(line, 80);
    wprintf(L"\nIn capitals: %s\n", line);
    return 0;
}
