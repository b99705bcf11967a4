\version "2.26.0"
\header { texidoc = "In chant, a section that is sung only once still ends with a finalis." }
\new GregorianTranscriptionStaff { \repeat volta 1 { g'4 a' b' } a' g' }
