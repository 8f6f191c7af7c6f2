// 计算平均分
char *title = "成绩单";
