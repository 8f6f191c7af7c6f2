#include <stdio.h>

// 每一行都有一个词法错误 (each line has one lexical mistake)
int main(void)
{
    int month = 09;
    int total = 0；
    int next = 0x1E+1;
    double rate = 1.5e;
    char initial = '';
    const char *folder = "C:\Users";
    printf(“total”);
    printf("month: %d\n, month);
    return total @ 2;
}
