\version "2.26.0"
\header { texidoc = "A splashed hi-hat stands where the pedal does, with a ring below it." }
\new DrumStaff \drummode { \stemUp hhp2 hhs }
