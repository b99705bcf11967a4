\version "2.24.0"
\header { texidoc = "Marks may be numbers or letters, in a box or a circle." }
{
  e'1 \set Score.rehearsalMarkFormatter = #format-mark-box-numbers \mark \default
  f' \set Score.rehearsalMarkFormatter = #format-mark-circle-letters \mark \default
  g' \set Score.rehearsalMarkFormatter = #format-mark-box-barnumbers \mark \default a'
}
