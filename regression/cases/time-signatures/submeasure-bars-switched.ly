\version "2.26.0"
\header {
  texidoc = "Submeasure bar lines follow the groups of the latest time signature, until they are
    turned off."
}
{
  \submeasureBarsOn
  \time #'((2 . 4) (3 . 8)) c''4 d'' e''8 f'' g'' |
  \time #'((3 . 8) (1 . 4)) g''8 f'' e'' d''4 |
  \submeasureBarsOff g''8 f'' e'' d''4 |
}
