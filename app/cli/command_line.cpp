#include "cli/command_line.hpp"

#include <fmt/format.h>

#include <CLI/CLI.hpp>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/version.hpp"
#include "cli/command.hpp"
#include "setup/parameters/parameters.hpp"

namespace frustum {
namespace {

void declare(CLI::App& app, const Argument& argument, std::string_view group, Options& into) {
  using Kind = Argument::Kind;
  const auto store = [&into, name = argument.name](const CLI::results_t& values) {
    into[name] = values.back();
    return true;
  };
  const bool positional = argument.kind == Kind::Positional || argument.kind == Kind::RequiredPositional;
  const std::string flag = argument.name == "output" ? "-o,--output" : "--" + argument.name;
  CLI::Option* option = app.add_option(positional ? argument.name : flag, store, argument.help);
  option->type_name(argument.placeholder)->group(std::string(group))->ignore_case();
  if (argument.kind == Kind::Switch) option->expected(0);
  if (!positional) option->take_last();
  option->required(argument.kind == Kind::RequiredOption || argument.kind == Kind::RequiredPositional);
}

void declareFiles(CLI::App& app, const Argument& argument, Request& request) {
  const auto store = [&request](const CLI::results_t& values) {
    if (values.size() == 1) request.own["FILE"] = values.front();
    if (values.size() > 1) request.files = values;
    return true;
  };
  app.add_option(argument.name, store, argument.help)
      ->type_name("")
      ->group("Options")
      ->expected(1, -1)
      ->allow_extra_args();
}

void declare(CLI::App& app, const Command& command, Request& request) {
  using Kind = Argument::Kind;
  for (const Argument& argument : command.arguments) {
    if (argument.kind == Kind::Files) {
      declareFiles(app, argument, request);
    } else {
      declare(app, argument, "Options", request.own);
    }
  }
  if (!command.takesSetup) return;
  for (const ParameterGroup& group : parameterGroups()) {
    for (const Parameter* parameter : group.members) {
      if (app.get_option_no_throw("--" + parameter->name) != nullptr) continue;  // The command has its own.
      const Kind kind = parameter->isSwitch() ? Kind::Switch : Kind::Option;
      declare(app, {kind, parameter->name, parameter->placeholder, parameter->help}, group.title,
              request.options);
    }
  }
  for (const Argument& argument : {
           Argument{Kind::Option, "size", "WxH",
                    "The size of the window or the image, up to 16384 on a side"},
           Argument{Kind::Option, "theme", alternatives(allNames(kThemeNames)),
                    "The colours of the window and its views"},
           Argument{Kind::Option, "scale", "FACTOR",
                    "The size of text and controls, up to what the window has room for"},
           Argument{Kind::Switch, "present", "", "Shows large views and the caption, without the controls"},
           Argument{Kind::Switch, "edit", "", "Opens a lecture in the editor instead of for reading"},
       }) {
    declare(app, argument, "Display", request.own);
  }
}

/// We print it ourselves, since newer CLI11 would break the example over lines.
std::string helpFooter(const Command& command) {
  return "Example:\n  " + command.example +
         "\n\nNumbers may be written 0.1, 0,1, 0.1f, 1e3, 60°, 16/9 or inf.\n"
         "Exit status: 0 done, 1 the system failed, 2 bad options or input, 3 --fail-above or --check "
         "failed, or repair left a spot.\n";
}

/// CLI11 takes its arguments last first, and would read -.5 as a flag.
std::vector<std::string> forParser(const std::vector<std::string>& arguments) {
  std::vector<std::string> result(arguments.rbegin(), arguments.rend());
  for (std::string& argument : result) {
    if (argument.starts_with("-.")) argument.insert(1, "0");
  }
  return result;
}

ExitStatus parseAndRun(const std::vector<std::string>& arguments, const Console& console) {
  const Command window = windowCommand();
  const std::vector<Command> commands{matrixCommand(),   projectCommand(), unprojectCommand(),
                                      renderCommand(),   depthCommand(),   fightsCommand(),
                                      scanCommand(),     repairCommand(),  deriveCommand(),
                                      verticesCommand(), inspectCommand(), doctorCommand()};

  Request request;
  CLI::App app(window.summary, "frustum-lab");
  app.set_version_flag("--version", "frustum-lab " + std::string(versionNumber()));
  app.require_subcommand(0, 1);
  app.get_formatter()->column_width(30);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  declare(app, window, request);
  for (const Command& command : commands) {
    declare(*app.add_subcommand(command.name, command.summary)->ignore_case()->group("Commands"), command,
            request);
  }

  const auto chosen = [&]() -> const Command& {
    for (const Command& command : commands) {
      if (app.got_subcommand(command.name)) return command;
    }
    return window;
  };
  try {
    app.parse(forParser(arguments));
  } catch (const CLI::CallForHelp&) {
    console.out << trimmed(app.help()) << "\n\n" << helpFooter(chosen());
    return ExitStatus::Done;
  } catch (const CLI::Success& version) {
    app.exit(version, console.out, console.err);
    return ExitStatus::Done;
  } catch (const CLI::ParseError& error) {
    throw InputError(fmt::format("{} (see --help)", error.what()));
  }
  // Checked for every command, so that a mistake in them never passes silently.
  withDisplayOptions({}, request.own);
  sizeIn(request.own);
  request.readFileArgument(console.err);

  return chosen().run(request, console);
}

}  // namespace

ExitStatus runCommandLine(const std::vector<std::string>& arguments, const Console& console) {
  const auto fail = [&](std::string_view message, ExitStatus status) {
    console.err << "frustum-lab: " << replaced(message, "\n", " ") << '\n';
    return status;
  };
  try {
    const ExitStatus status = parseAndRun(arguments, console);
    return console.out.flush() ? status : fail("cannot write to standard output", ExitStatus::SystemFailure);
  } catch (const InputError& error) {
    return fail(error.what(), ExitStatus::BadInput);
  } catch (const std::bad_alloc&) {
    return fail("there is not enough memory", ExitStatus::SystemFailure);
  } catch (const std::exception& error) {
    return fail(error.what(), ExitStatus::SystemFailure);
  }
}

}  // namespace frustum
