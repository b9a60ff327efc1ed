/* The Windows console. */
#pragma once
#include <wasmcrt/windows_types.h>

#define FOREGROUND_BLUE 0x01
#define FOREGROUND_GREEN 0x02
#define FOREGROUND_RED 0x04
#define FOREGROUND_INTENSITY 0x08
#define BACKGROUND_BLUE 0x10
#define BACKGROUND_GREEN 0x20
#define BACKGROUND_RED 0x40
#define BACKGROUND_INTENSITY 0x80
#define COMMON_LVB_REVERSE_VIDEO 0x4000
#define COMMON_LVB_UNDERSCORE 0x8000

#define ENABLE_PROCESSED_INPUT 0x001
#define ENABLE_LINE_INPUT 0x002
#define ENABLE_ECHO_INPUT 0x004
#define ENABLE_WINDOW_INPUT 0x008
#define ENABLE_MOUSE_INPUT 0x010
#define ENABLE_INSERT_MODE 0x020
#define ENABLE_QUICK_EDIT_MODE 0x040
#define ENABLE_EXTENDED_FLAGS 0x080
#define ENABLE_VIRTUAL_TERMINAL_INPUT 0x200

#define ENABLE_PROCESSED_OUTPUT 0x1
#define ENABLE_WRAP_AT_EOL_OUTPUT 0x2
#define ENABLE_VIRTUAL_TERMINAL_PROCESSING 0x4
#define DISABLE_NEWLINE_AUTO_RETURN 0x8

#define KEY_EVENT 0x01
#define MOUSE_EVENT 0x02
#define WINDOW_BUFFER_SIZE_EVENT 0x04
#define MENU_EVENT 0x08
#define FOCUS_EVENT 0x10

#define RIGHT_ALT_PRESSED 0x001
#define LEFT_ALT_PRESSED 0x002
#define RIGHT_CTRL_PRESSED 0x004
#define LEFT_CTRL_PRESSED 0x008
#define SHIFT_PRESSED 0x010
#define ENHANCED_KEY 0x100

#define FROM_LEFT_1ST_BUTTON_PRESSED 0x1
#define RIGHTMOST_BUTTON_PRESSED 0x2
#define MOUSE_MOVED 0x1
#define DOUBLE_CLICK 0x2

#define CONSOLE_TEXTMODE_BUFFER 1

typedef struct _COORD {
  SHORT X, Y;
} COORD, *PCOORD;

typedef struct _SMALL_RECT {
  SHORT Left, Top, Right, Bottom;
} SMALL_RECT, *PSMALL_RECT;

typedef struct _CONSOLE_CURSOR_INFO {
  DWORD dwSize;
  BOOL bVisible;
} CONSOLE_CURSOR_INFO, *PCONSOLE_CURSOR_INFO;

typedef struct _CONSOLE_SCREEN_BUFFER_INFO {
  COORD dwSize, dwCursorPosition;
  WORD wAttributes;
  SMALL_RECT srWindow;
  COORD dwMaximumWindowSize;
} CONSOLE_SCREEN_BUFFER_INFO, *PCONSOLE_SCREEN_BUFFER_INFO;

/* A character has 16 bits in these, whatever wchar_t has. */
typedef struct _CHAR_INFO {
  union {
    WORD UnicodeChar;
    CHAR AsciiChar;
  } Char;
  WORD Attributes;
} CHAR_INFO, *PCHAR_INFO;

typedef struct _KEY_EVENT_RECORD {
  BOOL bKeyDown;
  WORD wRepeatCount, wVirtualKeyCode, wVirtualScanCode;
  union {
    WORD UnicodeChar;
    CHAR AsciiChar;
  } uChar;
  DWORD dwControlKeyState;
} KEY_EVENT_RECORD, *PKEY_EVENT_RECORD;

typedef struct _MOUSE_EVENT_RECORD {
  COORD dwMousePosition;
  DWORD dwButtonState, dwControlKeyState, dwEventFlags;
} MOUSE_EVENT_RECORD, *PMOUSE_EVENT_RECORD;

typedef struct _WINDOW_BUFFER_SIZE_RECORD {
  COORD dwSize;
} WINDOW_BUFFER_SIZE_RECORD;

typedef struct _INPUT_RECORD {
  WORD EventType;
  union {
    KEY_EVENT_RECORD KeyEvent;
    MOUSE_EVENT_RECORD MouseEvent;
    WINDOW_BUFFER_SIZE_RECORD WindowBufferSizeEvent;
  } Event;
} INPUT_RECORD, *PINPUT_RECORD;

__WASMCRT_BEGIN
BOOL SetConsoleCursorPosition(HANDLE, COORD);
BOOL GetConsoleCursorInfo(HANDLE, CONSOLE_CURSOR_INFO *);
BOOL SetConsoleCursorInfo(HANDLE, const CONSOLE_CURSOR_INFO *);
BOOL SetConsoleTextAttribute(HANDLE, WORD);
BOOL GetConsoleScreenBufferInfo(HANDLE, CONSOLE_SCREEN_BUFFER_INFO *);
BOOL SetConsoleScreenBufferSize(HANDLE, COORD);
BOOL SetConsoleWindowInfo(HANDLE, BOOL, const SMALL_RECT *);
COORD GetLargestConsoleWindowSize(HANDLE);
HANDLE CreateConsoleScreenBuffer(DWORD, DWORD, const void *, DWORD, void *);
BOOL SetConsoleActiveScreenBuffer(HANDLE);

BOOL WriteConsoleA(HANDLE, const void *, DWORD, DWORD *, void *);
BOOL WriteConsoleW(HANDLE, const void *, DWORD, DWORD *, void *);
BOOL FillConsoleOutputAttribute(HANDLE, WORD, DWORD, COORD, DWORD *);
BOOL FillConsoleOutputCharacterA(HANDLE, CHAR, DWORD, COORD, DWORD *);
BOOL FillConsoleOutputCharacterW(HANDLE, WCHAR, DWORD, COORD, DWORD *);
BOOL WriteConsoleOutputAttribute(HANDLE, const WORD *, DWORD, COORD, DWORD *);
BOOL WriteConsoleOutputCharacterA(HANDLE, const CHAR *, DWORD, COORD, DWORD *);
BOOL WriteConsoleOutputCharacterW(HANDLE, const WCHAR *, DWORD, COORD, DWORD *);
BOOL ReadConsoleOutputAttribute(HANDLE, WORD *, DWORD, COORD, DWORD *);
BOOL ReadConsoleOutputCharacterA(HANDLE, CHAR *, DWORD, COORD, DWORD *);
BOOL ReadConsoleOutputCharacterW(HANDLE, WCHAR *, DWORD, COORD, DWORD *);
BOOL WriteConsoleOutputA(HANDLE, const CHAR_INFO *, COORD, COORD, SMALL_RECT *);
BOOL WriteConsoleOutputW(HANDLE, const CHAR_INFO *, COORD, COORD, SMALL_RECT *);
BOOL ReadConsoleOutputA(HANDLE, CHAR_INFO *, COORD, COORD, SMALL_RECT *);
BOOL ReadConsoleOutputW(HANDLE, CHAR_INFO *, COORD, COORD, SMALL_RECT *);

BOOL ReadConsoleA(HANDLE, void *, DWORD, DWORD *, void *);
BOOL ReadConsoleW(HANDLE, void *, DWORD, DWORD *, void *);
BOOL ReadConsoleInputA(HANDLE, INPUT_RECORD *, DWORD, DWORD *);
BOOL ReadConsoleInputW(HANDLE, INPUT_RECORD *, DWORD, DWORD *);
BOOL PeekConsoleInputA(HANDLE, INPUT_RECORD *, DWORD, DWORD *);
BOOL PeekConsoleInputW(HANDLE, INPUT_RECORD *, DWORD, DWORD *);
BOOL GetNumberOfConsoleInputEvents(HANDLE, DWORD *);
BOOL FlushConsoleInputBuffer(HANDLE);

BOOL GetConsoleMode(HANDLE, DWORD *);
BOOL SetConsoleMode(HANDLE, DWORD);
UINT GetConsoleCP(void);
BOOL SetConsoleCP(UINT);
UINT GetConsoleOutputCP(void);
BOOL SetConsoleOutputCP(UINT);
BOOL SetConsoleTitleA(const CHAR *);
BOOL SetConsoleTitleW(const WCHAR *);
DWORD GetConsoleTitleA(CHAR *, DWORD);
DWORD GetConsoleTitleW(WCHAR *, DWORD);
__WASMCRT_END

/* A Visual Studio project defines UNICODE outside the source, so this one takes either kind of string. */
__attribute__((__overloadable__)) BOOL SetConsoleTitle(const CHAR *) __WASMCRT_ALIAS(SetConsoleTitleA);
__attribute__((__overloadable__)) BOOL SetConsoleTitle(const WCHAR *) __WASMCRT_ALIAS(SetConsoleTitleW);

#define WriteConsole __WASMCRT_GENERIC(WriteConsole)
#define FillConsoleOutputCharacter __WASMCRT_GENERIC(FillConsoleOutputCharacter)
#define WriteConsoleOutputCharacter __WASMCRT_GENERIC(WriteConsoleOutputCharacter)
#define ReadConsoleOutputCharacter __WASMCRT_GENERIC(ReadConsoleOutputCharacter)
#define WriteConsoleOutput __WASMCRT_GENERIC(WriteConsoleOutput)
#define ReadConsoleOutput __WASMCRT_GENERIC(ReadConsoleOutput)
#define ReadConsole __WASMCRT_GENERIC(ReadConsole)
#define ReadConsoleInput __WASMCRT_GENERIC(ReadConsoleInput)
#define PeekConsoleInput __WASMCRT_GENERIC(PeekConsoleInput)
#define GetConsoleTitle __WASMCRT_GENERIC(GetConsoleTitle)
