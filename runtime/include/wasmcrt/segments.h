/* The pointer sizes of 16-bit compilers. Memory is flat here, so they mean nothing. */
#pragma once

#define far
#define near
#define _far
#define _near
#define _FAR
