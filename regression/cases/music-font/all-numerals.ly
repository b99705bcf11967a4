\version "2.24.0"
\header {
  texidoc = "The default font has each digit and dynamic letter of Emmentaler, at its size."
}
\include "specimen.ily"
\markuplist \specimen #"" #"
  plus comma hyphen period zero one two three four five six seven eight nine space z f s p m n r"
\markuplist \specimen #"fixedwidth." #"
  zero one two three four four.alt five six seven seven.alt eight nine"
\markuplist \specimen #"fattened." #"
  zero one two three four four.alt five six seven seven.alt eight nine fixedwidth.zero
  fixedwidth.one fixedwidth.two fixedwidth.three fixedwidth.four fixedwidth.four.alt fixedwidth.five
  fixedwidth.six fixedwidth.seven fixedwidth.seven.alt fixedwidth.eight fixedwidth.nine"
\markuplist \specimen #"figbass." #"
  twoplus fourplus fiveplus sixstroked sevenstroked ninestroked"
