\version "2.24.0"
\header { texidoc = "New names for drums can be added." }
drumPitchNames.rim = #'sidestick
drumPitchNames.kick = #'bassdrum
\drums { kick4 rim kick8 kick rim4 }
