\version "2.24.0"
\header { texidoc = "The notes of a NullVoice leave no trace in the accidentals of their staff." }
\new Staff << \new Voice { g'4 f' fis' a' } \new NullVoice { fis'4 gis' fis' aes' } >>
