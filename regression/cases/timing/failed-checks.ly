\version "2.24.0"
\header { texidoc = "A failed bar check is reported once for one shift, and a wrong bar number is reported too." }
{
  c'2. | % expect warning: barcheck failed
  c'1 | c'4
  \barNumberCheck #5 c'1 % expect warning: Bar number is 3; expected 5
}
