\version "2.24.0"
\header {
  texidoc = "An accidental keeps clear of the stem of another voice, where it is clear of that
    voice's head."
}
\new Staff << { dis'2 ees'4 fis' } \\ { c''2 b'4 e'' } >>
