\version "2.24.0"
\header { texidoc = "Exceptions can be given as a sample bar." }
{
  \time 2/4 \set Timing.beamExceptions = \beamExceptions { 16[ 16 16] 16[ 16 16] 16[ 16] }
  \repeat unfold 8 a'16
}
