\version "2.24.0"
\header {
  texidoc = "With tieWaitForNote, a tie still waits for its note after another tie has found its
    own."
}
{ \set tieWaitForNote = ##t c'8~ e'~ g'~ g' e'4 c' }
