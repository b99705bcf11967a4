\version "2.24.0"
\header { texidoc = "A repeat in square notation is marked with a finalis at each end." }
\new VaticanaStaff { f4 g \repeat volta 2 { a g } f }
