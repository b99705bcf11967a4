\version "2.24.0"
\header {
  texidoc = "scale-props works on the voice for magnifyMusic and on the staff for magnifyStaff. A
    property that has no value counts as 1."
}
\new Staff <<
  {
    c''4 #(scale-props 'magnifyMusic 1.5 #t '((Stem length-fraction))) c''
    #(scale-props 'magnifyStaff 3 #t '((BarLine hair-thickness))) c''2
  }
  \\
  { f'4 f' f'2 }
>>
