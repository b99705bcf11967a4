\version "2.24.0"
\header {
  texidoc = "A chord may hold notes from variables, Scheme and functions, each with its own
    post-events."
}
low = c'
note = e'4
third = \finger "3"
{
  <\low \note-2 $(ly:make-pitch 0 4)-5>2 <c' \transpose c d g' \third>2 |
  <$(ly:make-pitch 0 3) a' \single \omit Accidental cis''>1 |
}
