\version "2.24.0"
\header { texidoc = "In a chant transcription, a section that is sung once has its count too." }
\score {
  <<
    \new GregorianTranscriptionStaff \new GregorianTranscriptionVoice = "cantor" {
      \repeat volta 1 { g'4 a' } \repeat volta 2 { b'4 a' } \repeat segno 1 { g'4 f' } g'4
    }
    \new GregorianTranscriptionLyrics \lyricmode {
      \repeat volta 1 { A4 -- men. } \repeat volta 2 { A4 -- men. } \repeat segno 1 { A4 -- men. } O
    }
  >>
}
