\version "2.24.0"
\header { texidoc = "Kievan heads from long to eighth, and the closing sign." }
\new KievanVoice { g\longa a1 bes2 c'2. d'4 e'8 \fine }
