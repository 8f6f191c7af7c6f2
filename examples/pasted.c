#include <stdio.h>

int main(void)
{
    puts（“你好，世界”）； // 问好，
    return 0;
}
