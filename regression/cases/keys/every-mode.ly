\version "2.24.0"
\header { texidoc = "Each mode on d has its own signature, and cancels the one before." }
{ \key d \ionian d'1 \key d \dorian d' \key d \phrygian d' \key d \lydian d' \key d \mixolydian d' \key d \aeolian d' \key d \locrian d' }
