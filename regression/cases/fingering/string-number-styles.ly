\version "2.24.0"
\header { texidoc = "String numbers are roman without circles, and then arabic in circles again." }
{ \romanStringNumbers c'2\3 <e'\2 g'\1> \arabicStringNumbers c'\3 <e'\2 g'\1> }
