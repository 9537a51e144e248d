// The literal at an offset: its value, where each character is spelled, and how to write another.
