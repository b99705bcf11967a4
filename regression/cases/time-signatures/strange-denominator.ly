\version "2.24.0"
\header { texidoc = "A denominator that is no power of two is shown, with a warning." }
{
  \time 2/6 % expect warning: strange time signature found
  \tuplet 3/2 { g'4 a' }
}
