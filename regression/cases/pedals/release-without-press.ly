\version "2.24.0"
\header { texidoc = "Releasing a pedal that is up gives a warning." }
{ d'1\sustainOff } % expect warning: cannot find start of piano pedal
