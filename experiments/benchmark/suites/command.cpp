// The whole job as a user meets it, from file to file: start-up, reading, the transform and writing.

#include <distmap/io.hpp>

#include <algorithm>
#include <sstream>

#include "bench.hpp"
#include "families.hpp"
#include "kit/program/files.hpp"
#include "python.hpp"
#include "scans.hpp"

namespace distmap::bench {
namespace {

using Words = std::vector<std::string>;

struct Cost {
  double seconds = 0;
  double processor_seconds = 0;
  double peak_bytes = 0;
};

/// One mask's distances, from a file to another of the same format.
struct FileJob {
  std::string name;
  std::string ending;
  Shape shape;
  Words flags;
};

Cost cost_of(Words words) {
  const kit::ScratchFolder folder;
  words.insert(words.begin(), folder / "cost");
  run_script("peers/cost_of.py", words);
  Cost cost;
  std::istringstream(kit::read_file(folder / "cost")) >> cost.seconds >> cost.processor_seconds >>
      cost.peak_bytes;
  return cost;
}

/// The largest, as a share of the value.
double difference_of(const std::string& one, const std::string& other) {
  const kit::ScratchFolder folder;
  run_script("peers/file_to_file.py", {"differ", one, other, folder / "difference"});
  return std::stod(kit::read_file(folder / "difference"));
}

class FileRace {
 public:
  explicit FileRace(Bench& bench) : bench_(bench) {}

  std::string input(const std::string& ending) const { return folder_ / ("mask" + ending); }

  void run(const FileJob& job) {
    const std::string ours = folder_ / ("ours" + job.ending);
    const std::string theirs = folder_ / ("theirs" + job.ending);
    const auto script = [&](const char* peer) {
      return Words{"file_to_file.py", peer, input(job.ending), theirs};
    };
    const Cost one_thread = least_cost(job, command(job, theirs, "1"), theirs, 3);
    const Cost all_threads = least_cost(job, command(job, ours, "0"), ours, 3);
    bench_.check(kit::read_file(ours) == kit::read_file(theirs), job.name + ": the same bytes on one thread");
    const Cost edt = least_cost(job, script("edt"), theirs, 3);
    bench_.check(difference_of(ours, theirs) < 1e-4, job.name + ": the command agrees with edt");
    const Cost scipy = least_cost(job, script("scipy"), theirs, 1);
    // Under a spacing the sums may round differently, by one step of a float.
    bench_.check(difference_of(ours, theirs) <= (job.ending == ".npy" ? 0 : 0x1p-23),
                 job.name + ": the command gives SciPy's values");

    const double fastest_peer = std::min(edt.seconds, scipy.seconds);
    const auto voxels = static_cast<double>(pixel_count(job.shape));
    for (const auto& [name, cost] : {std::pair{"SciPy script", scipy},
                                     {"edt script", edt},
                                     {"distmap, one thread", one_thread},
                                     {"distmap", all_threads}}) {
      table_.add({job.name, name, kit::fixed(cost.seconds, 2), kit::fixed(fastest_peer / cost.seconds, 1),
                  kit::fixed(cost.processor_seconds, 2), kit::fixed(cost.peak_bytes / voxels, 2)});
    }
    bench_.at_least(job.name + ": the whole command against the SciPy script",
                    scipy.seconds / all_threads.seconds, 20);
    bench_.at_most(job.name + ": the command's peak bytes a voxel", all_threads.peak_bytes / voxels, 1.5);
    if (job.ending == ".nii.gz") weigh_compression(job, all_threads, ours, theirs);
  }

  void report() {
    bench_.report("command", "From file to file; the edt script has every core", table_);
    bench_.report("command-gzip", "The cost of compressing the output", compression_);
  }

 private:
  Words command(const FileJob& job, const std::string& out, const std::string& threads) const {
    const std::string program = std::filesystem::canonical("/proc/self/exe").parent_path() / "distmap";
    return {program, "distance", input(job.ending), out, "--threads", threads};
  }

  /// The fastest round's times, and the highest peak. No round has an older output to replace.
  static Cost least_cost(const FileJob& job, Words words, const std::string& out, int rounds) {
    words.insert(words.end(), job.flags.begin(), job.flags.end());
    Cost least;
    for (int round = 0; round < rounds; ++round) {
      std::filesystem::remove(out);
      const Cost cost = cost_of(words);
      const double peak = std::max(least.peak_bytes, cost.peak_bytes);
      if (round == 0 || cost.seconds < least.seconds) least = cost;
      least.peak_bytes = peak;
    }
    return least;
  }

  void weigh_compression(const FileJob& job, const Cost& compressed, const std::string& ours,
                         const std::string& nibabels) {
    const std::string raw = folder_ / "raw.nii";
    const Cost uncompressed = least_cost(job, command(job, raw, "0"), raw, 3);
    const auto size = [](const std::string& path) {
      return static_cast<double>(std::filesystem::file_size(path));
    };
    compression_.add({job.name, kit::fixed(uncompressed.seconds, 2), kit::fixed(compressed.seconds, 2),
                      kit::fixed(compressed.seconds / uncompressed.seconds, 2),
                      kit::fixed(size(ours) / size(nibabels), 2)});
  }

  Bench& bench_;
  kit::ScratchFolder folder_;
  kit::Table table_{{"job", "program", "seconds", "times faster than the faster script", "processor seconds",
                     "peak bytes a voxel"}};
  kit::Table compression_{{"job", "seconds to .nii", "seconds to .nii.gz", "ratio", "size over nibabel's"}};
};

/// NIfTI has the axes the other way round: i runs fastest, and k counts the slices.
void write_scan(const std::string& path, const Shape& shape) {
  const auto is_blobs = [](const Family& family) { return family.name == "blobs"; };
  const Mask mask = std::find_if(scans().begin(), scans().end(), is_blobs)->draw(shape);
  write_mask(path, mask.view().transposed(0, 2), {.spacing = {0.76, 0.76, 2.5}, .unit = "mm"});
}

void run(Bench& bench) {
  FileRace race(bench);
  const Shape cube = Shape::filled(3, bench.quick() ? 128 : 512);
  write_mask(race.input(".npy"), family_named("boxes 15%").draw(cube));
  const std::string boxes = "boxes " + size_name(cube) + ", .npy";
  race.run({boxes, ".npy", cube, {}});
  race.run({boxes + ", signed", ".npy", cube, {"--signed"}});

  const Shape scan = scan_shape(bench.quick());
  write_scan(race.input(".nii.gz"), scan);
  const std::string blobs = "blobs " + size_name(scan) + " with spacing, .nii.gz";
  race.run({blobs, ".nii.gz", scan, {}});
  race.run({blobs + ", signed", ".nii.gz", scan, {"--signed"}});
  race.report();
}

const Registration suite("command", run);

}  // namespace
}  // namespace distmap::bench
