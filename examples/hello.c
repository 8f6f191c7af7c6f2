#include <stdio.h>

/* Greets each planet by its number. */
int main(void)
{
    const char *greeting = "Hello";
    for (int planet = 1; planet <= 0x8; planet++)
        printf("%s, planet %d: %.1f%c\n", greeting, planet, planet * 12.5, '%');
    return 0;
}
