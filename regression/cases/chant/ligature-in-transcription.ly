\version "2.24.0"
\header { texidoc = "In a transcription the bracket of a ligature is not shown." }
\new GregorianTranscriptionVoice { \[ g'4 a' b' \] a' }
