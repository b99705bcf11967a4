\version "2.24.0"
\header { texidoc = "Beams of notes far outside the staff reach its middle line." }
{ e8[ f] f16[ e g a] e'''8[ f'''] g'''32[ f''' e''' d'''] r8 }
