\version "2.24.0"
\header { texidoc = "Beams join the stems that are part of the Kievan heads." }
\new KievanVoice { d'8[ e'] f'[ d'] g[ a] c'1 }
