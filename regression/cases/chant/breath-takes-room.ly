\version "2.24.0"
\header {
  texidoc = "In a transcription a breath takes room before it, even where the notes are packed."
}
\layout { \context { \Score \override SpacingSpanner.packed-spacing = ##t } }
\new GregorianTranscriptionVoice { g'4 a' \breathe b' a' \breathe fis'' g'' }
