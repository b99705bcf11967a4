\version "2.24.0"
\header {
  texidoc = "The shift that evens the stems under a kneed beam is in proportion to
    knee-spacing-correction."
}
music = { g8[ a'' g a''] }
{
  \override NoteSpacing.knee-spacing-correction = #0.4 \music
  \override NoteSpacing.knee-spacing-correction = #1.6 \music
}
