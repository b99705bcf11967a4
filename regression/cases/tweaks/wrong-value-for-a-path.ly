\version "2.24.0"
\header { texidoc = "A value of the wrong type for a grob path is reported where it was written." }
{
  c''2
  \propertyTweak thickness "heavy" Stem % expect warning: type check for `thickness' failed
  d''2
}
