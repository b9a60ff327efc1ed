#pragma once
#include <locale.h>
#include_next <__locale_dir/locale_base_api.h>

/* std::locale's categories, as the prebuilt library numbers them. */
#undef _LIBCPP_CTYPE_MASK
#undef _LIBCPP_NUMERIC_MASK
#undef _LIBCPP_TIME_MASK
#undef _LIBCPP_COLLATE_MASK
#undef _LIBCPP_MONETARY_MASK
#undef _LIBCPP_MESSAGES_MASK
#define _LIBCPP_CTYPE_MASK 0x01
#define _LIBCPP_NUMERIC_MASK 0x02
#define _LIBCPP_TIME_MASK 0x04
#define _LIBCPP_COLLATE_MASK 0x08
#define _LIBCPP_MONETARY_MASK 0x10
#define _LIBCPP_MESSAGES_MASK 0x20
