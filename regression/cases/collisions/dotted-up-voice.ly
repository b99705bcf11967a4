\version "2.24.0"
\header {
  texidoc = "A dotted upper voice in a space goes to the right of a second, and one on a line
    stays left; without prefer-dotted-right both stay left."
}
music = << { a'4. s8 b'4. s8 c''4. s8 d''4. s8 } \\ { g'4 s a' s b' s c'' s } >>
\new Staff { \music \override Staff.NoteCollision.prefer-dotted-right = ##f \music }
