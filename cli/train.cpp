#include "cli/labelled_inputs.hpp"
#include "cli/output.hpp"
#include "cli/parser_flags.hpp"

namespace jazzccg::cli {

void add_train(CLI::App& program) {
  struct Flags {
    TrainOptions training;
    std::string model;
  };
  const auto flags = std::make_shared<Flags>();
  Command command(program, "train", "Train a model on any mix of treebanks, analysed scores and trees",
                  "examples/treebank.jsonl -o my.model");
  command.takes_treebanks();
  command.app().add_option("-o,--output", flags->model, "The model file to write")->required();
  command.app().add_option("--credit", flags->training.credit,
                           "The source of the scores and trees, for the model to record");
  add_training_flags(command, flags->training);
  command.runs([flags, &app = command.app()](Options options) {
    options.other_inputs = {flags->training.lexicon};
    Output output(options, flags->model);
    output.write(train_model(read_labelled(options, app), flags->training).to_bytes());
    output.commit();
    return status_done;
  });
}

}  // namespace jazzccg::cli
