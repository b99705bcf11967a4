\version "2.24.0"
\header { texidoc = "Heads with the same parenthesis-id share a pair only within one moment." }
{
  \override NoteHead.parenthesis-id = #'both
  \override NoteHead.parenthesized = ##t
  <g' b'>2 <a' c''> d''1
}
