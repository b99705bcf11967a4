\version "2.26.0"
\header {
  texidoc = "An ellipsis at the start of the music stands before the clef, within the staff. One
    at a line break ends the line before, and one may close the music."
}
\paper { line-width = 70 indent = 0 ragged-right = ##t }
{
  \set Score.skipTypesetting = ##t c''1
  \set Score.skipTypesetting = ##f d''1
  \set Score.skipTypesetting = ##t e''1
  \set Score.skipTypesetting = ##f \break f''1
  \set Score.skipTypesetting = ##t g''1
  \set Score.skipTypesetting = ##f
}
