if (a >= 10) while (a) a--;
