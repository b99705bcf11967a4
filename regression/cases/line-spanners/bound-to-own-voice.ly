\version "2.24.0"
\header {
  texidoc = "A text spanner starts and ends at the notes of its own voice, even when they are
    shifted; on skips it takes the column."
}
\new Staff <<
  { c''2 c'' c'' c'' }
  \\
  { b'2\startTextSpan b'\stopTextSpan s\startTextSpan s\stopTextSpan }
>>
