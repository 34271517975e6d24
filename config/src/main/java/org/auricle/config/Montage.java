package org.auricle.config;

import java.util.List;

/**
 * What is wired to the chip and which leads are made of it.
 *
 * @param channels the chip's channels, from the first
 * @param leads the P-lead, the R-lead, and then any that are only recorded
 */
public record Montage(String profile, List<Channel> channels, List<Lead> leads) {
    public Montage {
        channels = List.copyOf(channels);
        leads = List.copyOf(leads);
    }

    /** A channel and the electrodes on its two inputs. */
    public record Channel(String name, String positive, String negative) {}

    /**
     * A weighted sum of channels.
     *
     * @param weights one for each channel
     * @param origin where the weights come from
     */
    public record Lead(String name, List<Double> weights, String origin) {
        public Lead {
            weights = List.copyOf(weights);
        }
    }

    /** Whether the channels are the eight independent leads of the 12-lead ECG. */
    public boolean isTwelveLead() {
        return profile.equals("twelve-lead");
    }

    public List<String> channelNames() {
        return channels.stream().map(Channel::name).toList();
    }
}
