\version "2.24.0"
\header { texidoc = "The notes of a Kievan melisma stand close together." }
\new KievanVoice { d'2 \[ e'4 f' e' d' \] c'1 \fine }
