byte tee[8] = {B11111, 4, 4, 4, 4, 4, 4};
byte t[2][10] = {{1}, {0, 0, 0, 0, 0, 0, 0, 0, 2}};
void f() { lcd.createChar(2, tee); }
