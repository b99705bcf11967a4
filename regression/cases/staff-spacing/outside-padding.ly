\version "2.24.0"
\header { texidoc = "Outside-staff padding keeps two stacked texts apart." }
{
  f'1^"first"^"second"
  \override TextScript.outside-staff-padding = 2
  f'1 f'1^"first"^"second"
}
