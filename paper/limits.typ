= Limits

- We compared numbers and sentences, not pictures. A figure here may differ from its original in ways that we cannot see.
- The first study is an undated draft that contradicts itself in places. A later version may differ.
- A verdict depends on our criterion and on how we filled each gap. A failure shows that the text, as we read it, does
  not lead to the printed result. It does not show that the authors' program did not.
- Intervals describe sampling noise in the simulation, not doubt about the model.
- The head is still, the eyes have no inertia, and images have no blur or noise. The active observer has no cue to
  distance but disparity, so its failure rate is not a prediction for people.
- The code, the criteria and this text were written by language models. Tests hold them to closed forms, printed values,
  second implementations and real photographs, and they have not been through peer review.
