\version "2.24.0"
\header {
  texidoc = "Columns are flush left, centred and flush right, and all start at their left edge."
}
\markup { \left-column { Tuba Trombone } \center-column { Tuba Trombone } \right-column { Tuba
  Trombone } }
