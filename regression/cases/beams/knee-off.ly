\version "2.24.0"
\header { texidoc = "Without automatic knees, all stems point one way however wide the leap." }
{ \override Beam.auto-knee-gap = ##f a8[ c'''] r4 r2 }
